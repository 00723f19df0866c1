/** @import { Board } from "../shared/types.js" */
import { useState } from "preact/hooks";
import { apiOf } from "../shared/address.js";
import { socketProtocols } from "../shared/committee-token.js";
import { patched, stateOf, useSocket } from "./socket.js";

/**
 * A regatta's whole board, as its committee sees it.
 * @param {string} regattaId
 */
export function useWholeBoard(regattaId) {
  const [board, setBoard] = useState(/** @type {Board | null} */ (null));
  /** @param {{board?: unknown, patch?: unknown}} message */
  const receive = (message) =>
    setBoard((before) => /** @type {Board} */ (patched(message.board ? null : before, message.board ?? message.patch)));
  const link = useSocket(`${apiOf(regattaId)}/live`, receive, socketProtocols);
  return { state: stateOf(link, board), board };
}
