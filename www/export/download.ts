// Hands the user a file.

/** Saves text or bytes under a name, from which anything that a file system might mind is taken out. */
export function download(name: string, content: string | Uint8Array | Blob, type = "application/octet-stream") {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  const link = Object.assign(document.createElement("a"), {
    href: url,
    download: name.replace(/[^\p{L}\p{N}._-]+/gu, "-").replace(/^[.-]+/, ""),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
