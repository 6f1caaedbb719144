// The file calls and the command, as they run on Windows. The argument is the path of the command.
import './command-checks.ts';
import './file-checks.ts';
