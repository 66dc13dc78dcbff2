/** An alcove with a small tree in it. */
export function Logo() {
  return (
    <svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
      <path d="M3 30V15a13 13 0 0 1 26 0v15z" fill="var(--accent)" />
      <path d="m10.5 23 5.5-10 5.5 10" fill="none" stroke="var(--surface)" stroke-width="1.75" />
      <g fill="var(--surface)">
        <circle cx="16" cy="12.5" r="3" />
        <circle cx="10.5" cy="23" r="3" />
        <circle cx="21.5" cy="23" r="3" />
      </g>
    </svg>
  );
}
