import { EmptyState } from "../../kit";

export function SplitView() {
  return <EmptyState title="This view is not built yet" />;
}
