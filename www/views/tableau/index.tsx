import { EmptyState } from "../../kit";

export function TableauView() {
  return <EmptyState title="This view is not built yet" />;
}
