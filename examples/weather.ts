interface Reading {
  hour: number;
  celsius: number;
}

export function extremes(readings: Reading[]) {
  let coldest = readings[0];
  let warmest = readings[0];
  for (const reading of readings) {
    if (reading.celsius < coldest.celsius) coldest = reading;
    if (reading.celsius > warmest.celsius) warmest = reading;
  }
  return { coldest, warmest };
}

export function hourlyChanges(readings: Reading[]) {
  const changes = [];
  for (let i = 1; i < readings.length; i++) {
    const previous = readings[i - 1];
    const current = readings[i];
    changes.push({ hour: current.hour, change: current.celsius - previous.celsius });
  }
  return changes;
}
