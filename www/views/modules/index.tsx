import { EmptyState } from "../../kit";

export function ModulesView() {
  return <EmptyState title="This view is not built yet" />;
}
