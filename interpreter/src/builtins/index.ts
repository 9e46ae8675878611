// Loads every file that adds to the table of builtins or defines punctuation variables.
import './arrays.ts';
import './caller.ts';
import './errors.ts';
import './hashes.ts';
import './interpreter-variables.ts';
import './numbers.ts';
import './references.ts';
import './strings.ts';
import './substr.ts';
import './system.ts';
import './tie.ts';
import './vec.ts';
import './sprintf.ts';
import './case.ts';
import './patterns.ts';
import './pack.ts';
