import { describeCases } from "./support/describe-cases.ts";

describeCases("inline");
