/** Builds elements. A string always becomes a text node, so users' text stays text. */

type Child = Node | string;

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function box(className: string, ...children: Child[]): HTMLDivElement {
  return make('div', { className }, ...children);
}

export function card(title: string, ...children: Child[]): HTMLElement {
  return make('section', { className: 'card', ariaLabel: title }, make('h2', {}, title), ...children);
}

export function button(
  label: string,
  onclick: () => void,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement {
  return make('button', { type: 'button', onclick, ...properties }, label);
}

export function field(label: string, control: HTMLElement): HTMLLabelElement {
  control.ariaLabel = label;
  return make('label', { className: 'field' }, make('span', {}, label), control);
}

export function checkbox(
  label: string,
  checked: boolean,
  onChange: (checked: boolean) => void,
  title = '',
): HTMLLabelElement {
  const input = make('input', {
    type: 'checkbox',
    checked,
    ariaLabel: label,
    onchange: () => onChange(input.checked),
  });
  return make('label', { className: 'check', title }, input, label);
}

export function select(
  names: readonly string[],
  value: string,
  onChange: (name: string) => void,
): HTMLSelectElement {
  const menu = make(
    'select',
    { onchange: () => onChange(menu.value) },
    ...names.map((name) => new Option(name)),
  );
  menu.value = value;
  return menu;
}

/** A menu of actions, which goes back to its prompt after each. */
export function actionMenu(
  prompt: string,
  names: readonly string[],
  onPick: (index: number) => void,
): HTMLSelectElement {
  const menu = select([prompt, ...names], prompt, () => {
    const index = menu.selectedIndex - 1;
    menu.selectedIndex = 0;
    onPick(index);
  });
  menu.options[0].hidden = true;
  menu.ariaLabel = prompt;
  return menu;
}

export function numberInput(value: number, min: number, max: number, step = 1): HTMLInputElement {
  return make('input', {
    type: 'number',
    required: true,
    min: `${min}`,
    max: `${max}`,
    step: `${step}`,
    value: `${value}`,
  });
}

/** Each entry is the class of a sample, and what it means. */
export function legend(entries: Readonly<Record<string, string>>): HTMLElement {
  const items = Object.entries(entries).map(([kind, meaning]) =>
    make('li', {}, make('i', { className: kind }), meaning),
  );
  return make('ul', { className: 'legend' }, ...items);
}

/** Replaces an element's children. The focus stays on the control of the same name, or beside it if that is now off. */
export function refill(parent: HTMLElement, ...children: Child[]): void {
  const focused = parent.contains(document.activeElement) ? document.activeElement?.ariaLabel : undefined;
  parent.replaceChildren(...children);
  const same = focused && parent.querySelector<HTMLElement>(`[aria-label="${CSS.escape(focused)}"]`);
  if (!same) return;
  const candidates = [same, same.previousElementSibling, same.nextElementSibling] as (HTMLElement | null)[];
  candidates.find((control) => control && !control.matches(':disabled, h2'))?.focus({ preventScroll: true });
}

export function remark(text: string): HTMLElement {
  return make('p', { className: 'remark' }, text);
}

export function formulaLine(words: string, formula = ''): HTMLElement {
  return make('p', {}, `${words} `, make('span', { className: 'formula' }, formula));
}

export function table(headings: readonly string[], rows: readonly HTMLTableRowElement[]): HTMLElement {
  const head = make('tr', {}, ...headings.map((heading) => make('th', { scope: 'col' }, heading)));
  return make('table', {}, make('thead', {}, head), make('tbody', {}, ...rows));
}

export function tableRow(cells: readonly string[], className = ''): HTMLTableRowElement {
  return make('tr', { className }, ...cells.map((cell) => make('td', {}, cell)));
}

/** A picture from markup in which all text has been escaped. */
export function picture(className: string, description: string, markup: string): HTMLElement {
  return make('div', { className, role: 'img', ariaLabel: description, innerHTML: markup });
}

export function dialog(
  title: string,
  action: string,
  submit: () => void,
  content: HTMLElement[],
): HTMLDialogElement {
  const onsubmit = (event: Event) => {
    event.preventDefault();
    submit();
  };
  const buttons = box(
    'row end',
    button('Cancel', () => element.close()),
    make('button', { className: 'primary' }, action),
  );
  const form = make('form', { className: 'stack', onsubmit }, make('h2', {}, title), ...content, buttons);
  const element: HTMLDialogElement = make('dialog', { ariaLabel: title }, form);
  return element;
}
