// The words of a command line that name data.

/** What awk takes for an assignment, and not for a file. */
export const ASSIGNMENT = /^[A-Za-z_]\w*=/;

export function isAssignment(argument: string): boolean {
  return ASSIGNMENT.test(argument);
}

/** FILE or name=FILE. */
export function splitDataArgument(argument: string): { name?: string; path: string } {
  const equals = argument.indexOf("=");
  return isAssignment(argument)
    ? { name: argument.slice(0, equals), path: argument.slice(equals + 1) }
    : { path: argument };
}

export function dataPath(argument: string): string {
  return splitDataArgument(argument).path;
}

export function withoutAssignments(operands: readonly string[]): string[] {
  return operands.filter((operand) => !isAssignment(operand));
}
