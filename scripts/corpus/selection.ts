/** The names that the command line gives, or all of them. An unknown name ends the script. */
export function selectByArguments(known: string[], given: string[]): string[] {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    console.error(`Unknown argument "${unknown}". Choose from: ${known.join(", ")}.`);
    process.exit(2);
  }
  return given.length === 0 ? known : known.filter((name) => given.includes(name));
}
