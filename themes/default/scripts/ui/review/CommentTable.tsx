import type { JSX } from "preact";
import type { Comment } from "../../engine/comments/file";
import type { Freshness, ProtocolComments, StepComments } from "../../engine/comments/table";
import { href, t, words } from "../common/page";
import { Words } from "../common/Words";
import { dayOf, FRESHNESS, protocolName } from "./comment-words";

export function CommentTable({ table }: { table: ProtocolComments[] }): JSX.Element {
  return (
    <>
      {table.map((protocol) => (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard
        <section key={protocol.key} class="scroll" aria-label={protocolName(protocol)} tabIndex={0}>
          <table class="comment-table">
            <caption>{protocolName(protocol)}</caption>
            <thead>
              <tr>
                <th scope="col">{t("箇所と今の文面", "Step, as it now reads")}</th>
                <th scope="col">{t("委員", "Member")}</th>
                <th scope="col">{t("意見", "Comment")}</th>
              </tr>
            </thead>
            {protocol.steps.map((step) => (
              <StepRows key={step.anchor} protocol={protocol.key} step={step} />
            ))}
          </table>
        </section>
      ))}
    </>
  );
}

export function StaleNote({ comment, freshness }: { comment: Comment; freshness: Freshness }): JSX.Element {
  return (
    <p class="muted" data-stale={freshness}>
      <span class="tag tag-warning">{FRESHNESS[freshness]}</span>
      {comment.quote && t("当時の文面: ", "It then read: ")}
      {comment.quote && <Words text={comment.quote} />}
    </p>
  );
}

function StepRows({ protocol, step }: { protocol: string; step: StepComments }): JSX.Element {
  const place = words(step.place);
  return (
    <tbody data-step-comments={`${protocol}#${step.anchor}`}>
      {step.comments.map((comment, index) => (
        <tr key={comment.id}>
          {index === 0 && (
            <th scope="rowgroup" rowSpan={step.comments.length}>
              {comment.freshness === "removed" ? (
                place
              ) : (
                <a href={href(`review/${protocol}#${step.anchor}`)}>{place}</a>
              )}
              <p>{step.words && <Words text={step.words} />}</p>
            </th>
          )}
          <td>
            {comment.member} <small class="row-name">{dayOf(comment)}</small>
          </td>
          <td>
            <p class="comment-text">{comment.text}</p>
            {comment.freshness !== "current" && <StaleNote comment={comment} freshness={comment.freshness} />}
          </td>
        </tr>
      ))}
    </tbody>
  );
}
