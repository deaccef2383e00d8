import type { Description } from '../../experiment/desk/describe';

export interface SectionProps {
  description: Description;
  startsOpen?: boolean;
}
