import { EmptyState } from "../../kit";

export function LogicView() {
  return <EmptyState title="This view is not built yet" />;
}
