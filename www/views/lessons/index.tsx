import { EmptyState } from "../../kit";

export function LessonsView() {
  return <EmptyState title="This view is not built yet" />;
}
