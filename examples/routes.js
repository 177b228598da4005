/** The unvisited stop that is nearest. A distance of 0 is real; null means unreachable. */
export function nextStop(stops, distances) {
  return stops.reduce((a, b) => {
    if (distances[a] == null) return b;
    if (distances[b] == null) return a;
    return distances[a] < distances[b] ? a : b;
  });
}

export function nearestDriver(drivers, pickup) {
  let nearest = null;
  let shortest = Infinity;
  for (const driver of drivers) {
    const distance = Math.hypot(driver.x - pickup.x, driver.y - pickup.y);
    if (distance < shortest) {
      shortest = distance;
      nearest = driver;
    }
  }
  return nearest;
}
