// tsperl reaches into one version of V8, and leaves every other as Node has it.

/** Whether this is Node 20's. */
export const isKnownV8 = process.versions.v8.startsWith('11.3.');
