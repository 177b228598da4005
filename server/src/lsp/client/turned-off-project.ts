import { Project } from "../../project/project.ts";
import type { SkipReason } from "../../project/search/skip-reasons.ts";

export const TURNED_OFF: SkipReason = 'the setting "loopless.enable" is off';

/** A folder where the user wants no Loopless, whatever its configuration files say. */
export class TurnedOffProject extends Project {
  override whySkipped(): SkipReason {
    return TURNED_OFF;
  }

  /** Every search asks this, of its root too. */
  override whyIgnored(): SkipReason {
    return TURNED_OFF;
  }
}
