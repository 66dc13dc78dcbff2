// Markdown that anyone may have written. It becomes text in a few plain elements, and never HTML, a link or an image.

import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import type { ComponentChildren } from "preact";

function Table({ header, rows }: Tokens.Table) {
  return (
    <table class="table">
      <thead>
        <tr>
          {header.map((cell, at) => (
            <th key={at}>{all(cell.tokens)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, at) => (
          <tr key={at}>
            {row.map((cell, at) => (
              <td key={at}>{all(cell.tokens)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A short formula is not broken across lines. */
const LONGEST_UNBROKEN = 16;

function one(token: MarkedToken): ComponentChildren {
  switch (token.type) {
    case "paragraph":
      return <p>{all(token.tokens)}</p>;
    case "heading":
      return <h3>{all(token.tokens)}</h3>;
    case "blockquote":
      return <blockquote>{all(token.tokens)}</blockquote>;
    case "list": {
      const items = token.items.map((item, at) => <li key={at}>{all(item.tokens)}</li>);
      return token.ordered ? <ol start={Number(token.start)}>{items}</ol> : <ul>{items}</ul>;
    }
    case "table":
      return <Table {...token} />;
    case "code":
      return <pre>{token.text}</pre>;
    case "strong":
      return <strong>{all(token.tokens)}</strong>;
    case "em":
      return <em>{all(token.tokens)}</em>;
    case "del":
      return <del>{all(token.tokens)}</del>;
    case "codespan":
      return <code class={token.text.length > LONGEST_UNBROKEN ? undefined : "lesson-short"}>{token.text}</code>;
    case "link":
    case "image":
      return token.text === token.href ? token.href : [all(token.tokens), ` (${token.href})`];
    case "text":
      return token.tokens ? all(token.tokens) : token.text;
    case "escape":
      return token.text;
    case "br":
      return <br />;
    case "hr":
      return <hr />;
    case "space":
    case "def":
      return null;
    default:
      return token.raw;
  }
}

const all = (tokens: Token[]): ComponentChildren => tokens.map((token) => one(token as MarkedToken));

export const Markdown = ({ text }: { text: string }) => <>{all(Lexer.lex(text))}</>;

/** For a sentence or two, without a paragraph around them. */
export const Words = ({ text }: { text: string }) => <>{all(Lexer.lexInline(text))}</>;
