import { EmptyState } from "../../kit";

export function ExplanationView({ axiom }: { axiom: string }) {
  return <EmptyState title="This view is not built yet">{axiom}</EmptyState>;
}
