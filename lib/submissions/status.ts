export const STATUSES = [
  'draft',
  'submitted',
  'changes-requested',
  'loading',
  'loaded',
  'withdrawn',
  'rejected',
] as const;
export type Status = (typeof STATUSES)[number];

export const STATUS_NAMES: Record<Status, string> = {
  draft: 'Draft',
  submitted: 'Submitted',
  'changes-requested': 'Changes requested',
  loading: 'Loading',
  loaded: 'Loaded',
  withdrawn: 'Withdrawn',
  rejected: 'Rejected',
};

/** What each action makes of a submission. */
export const OUTCOMES = {
  submit: 'submitted',
  withdraw: 'withdrawn',
  'request-changes': 'changes-requested',
  reject: 'rejected',
  approve: 'loading',
  'cancel-load': 'submitted',
} as const satisfies Record<string, Status>;
export type Action = keyof typeof OUTCOMES;
export const ACTIONS = Object.keys(OUTCOMES) as Action[];

export const PERMISSIONS = ['see', 'comment', 'edit', 'share', 'delete', 'decide', ...ACTIONS] as const;
export type Permission = (typeof PERMISSIONS)[number];

const WITH_AUTHOR: Status[] = ['draft', 'changes-requested', 'withdrawn'];

/** The statuses in which each thing can be done, by whoever may. One that is not listed can be done in any. */
export const ALLOWED_FROM: Partial<Record<Permission, Status[]>> = {
  edit: [...WITH_AUTHOR, 'submitted'],
  delete: ['draft', 'withdrawn', 'rejected'],
  submit: WITH_AUTHOR,
  withdraw: ['submitted', 'changes-requested'],
  decide: ['submitted'],
  'request-changes': ['submitted'],
  reject: ['submitted', 'changes-requested'],
  approve: ['submitted'],
  'cancel-load': ['loading'],
};

/** Each completes a sentence that starts with a person's name. */
export const EVENT_WORDS = {
  create: 'started it',
  upload: 'uploaded',
  'remove-file': 'removed',
  restore: 'went back to an earlier revision',
  share: 'shared it with',
  unshare: 'stopped sharing it with',
  decide: 'decided',
  submit: 'submitted it',
  withdraw: 'withdrew it',
  'request-changes': 'asked for changes',
  reject: 'rejected it',
  approve: 'approved it',
  'cancel-load': 'cancelled the load',
  loaded: 'loaded it',
  'load-failed': 'could not load it',
} as const;
export type EventType = keyof typeof EVENT_WORDS;
