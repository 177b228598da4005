// The commands that work while the server is down. The server's own are in its protocol.ts.
export const RESTART = "loopless.restart";
export const SHOW_OUTPUT = "loopless.showOutput";
export const SHOW_RULE = "loopless.showRule";
export const OPEN_SAMPLE = "loopless.openSample";
export const SET_UP_FIX_ON_SAVE = "loopless.setUpFixOnSave";

// These act on the rewrites that Fix Workspace has put up for review.
export const APPLY_REVIEW = "loopless.review.apply";
export const DISCARD_REVIEW = "loopless.review.discard";
export const SHOW_REVIEW = "loopless.review.show";
export const TOGGLE_REVIEW = "loopless.review.toggleAll";
