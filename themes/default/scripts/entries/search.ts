import { startHeaderSearch } from "../ui/search/header";
import { startSearchPage } from "../ui/search/search-page";

startHeaderSearch();
startSearchPage();
