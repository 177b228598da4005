interface Mailer {
  send(addresses: string[], subject: string): Promise<void>;
}

const BATCH_SIZE = 50;

export async function sendNewsletter(mailer: Mailer, addresses: string[], subject: string) {
  for (let i = 0; i < addresses.length; i += BATCH_SIZE) {
    const batch = addresses.slice(i, i + BATCH_SIZE);
    // One batch at a time, to stay under the rate limit.
    await mailer.send(batch, subject);
  }
}
