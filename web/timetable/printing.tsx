import { type ComponentChildren, render } from "preact";
import { type Setting, SettingContext } from "./model";

/** Draws what is printed only when that happens, since it may be hundreds of pages. */
export function onPrinting(draw: () => { setting: Setting; sheets: ComponentChildren } | undefined) {
  const holder = document.body.appendChild(Object.assign(document.createElement("div"), { id: "sheets" }));
  addEventListener("beforeprint", () => {
    const drawn = draw();
    render(drawn && <SettingContext.Provider value={drawn.setting}>{drawn.sheets}</SettingContext.Provider>, holder);
  });
  addEventListener("afterprint", () => render(null, holder));
}
