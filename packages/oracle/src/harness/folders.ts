// Folders in the container: the repository, the harness's own scripts, and what they report.
export const WORK = '/repo'
export const HARNESS = '/recourse'
export const REPORTS = '/report'
