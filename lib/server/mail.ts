import type { Settings } from './settings';

const TIMEOUT_MS = 15_000;

/** Plain text, so that nothing a user wrote can be markup. */
export interface Mail {
  to: string;
  subject: string;
  text: string;
}

/** False if no mail server is set. */
export async function sendMail({ smtpUrl, mailFrom }: Settings, mail: Mail): Promise<boolean> {
  if (!smtpUrl) return false;
  const { createTransport } = await import('nodemailer');
  const transport = createTransport({ url: smtpUrl, connectionTimeout: TIMEOUT_MS, greetingTimeout: TIMEOUT_MS });
  await transport.sendMail({ ...mail, from: mailFrom });
  return true;
}
