import { el, find } from "#components/page/dom.ts";
import { Lab } from "./ui/lab.ts";

const root = find(document, ".lab", HTMLElement);
const isEmbedded = new URLSearchParams(location.search).has("embed");
// Styles that found the Lab by :has() would restyle the whole page when a figure gained a mark.
document.documentElement.dataset.lab = isEmbedded ? "embedded" : "whole";
// "Open in the Lab" should leave the slide or the course page where it is.
if (isEmbedded) document.head.append(el("base", { target: "_blank" }));

const lab = new Lab(root, isEmbedded);
addEventListener("hashchange", () => void lab.follow(location.hash));
void lab.follow(location.hash);
