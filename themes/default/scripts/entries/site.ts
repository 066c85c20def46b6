import { startAuthorityChoice } from "../ui/frame/authority-choice";
import { loadOnFirstUse } from "../ui/frame/first-use";
import { startLanguageSwitch } from "../ui/frame/language-switch";
import { startPrinting } from "../ui/frame/printing";
import { startSkipLink } from "../ui/frame/skip-link";

startSkipLink();
startLanguageSwitch();
startAuthorityChoice();
startPrinting();
loadOnFirstUse();
