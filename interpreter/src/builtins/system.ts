// Loads the builtins and special variables for files, processes and time.
import './dbm.ts';
import './directories.ts';
import './file-status.ts';
import './files.ts';
import './filetests.ts';
import './formats.ts';
import './handle-variables.ts';
import './handles.ts';
import './input.ts';
import './output.ts';
import './process-variables.ts';
import './processes.ts';
import './signals.ts';
import './sockets.ts';
import './system-v.ts';
import './time.ts';
import './users.ts';
