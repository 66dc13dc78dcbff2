import { EmptyState } from "../../kit";

export function NormalFormView() {
  return <EmptyState title="This view is not built yet" />;
}
