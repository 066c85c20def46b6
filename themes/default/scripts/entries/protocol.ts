import type { Protocol } from "../engine/data";
import { revealStart } from "../ui/charts/reveal";
import { embedded } from "../ui/common/page";
import { startLiveUrgency } from "../ui/protocol/live-urgency";
import { startWalk } from "../ui/protocol/walk";

// The page holds the protocol without its texts: they already stand in the list of steps.
const protocol = embedded<Protocol>("_protocol");
if (protocol.kind === "flow") startWalk(protocol);
else startLiveUrgency(protocol);
revealStart();
