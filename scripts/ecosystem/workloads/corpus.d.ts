// The copy under test. It is chosen when a workload is bundled, so its imports have no types here.
declare module "corpus/*";
