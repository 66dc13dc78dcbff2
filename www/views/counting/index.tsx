import { EmptyState } from "../../kit";

export function CountingView() {
  return <EmptyState title="This view is not built yet" />;
}
