import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { classes } from "../timetable/words";
import { Messages, tell } from "./Messages";

export const openDialogs = signal(0);

interface Props {
  title: string;
  onClose: () => void;
  isWide?: boolean;
  children: ComponentChildren;
}

/** It shows the messages itself, since all that is behind it is out of reach. */
export function Dialog({ title, onClose, isWide, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement;
    tell([]);
    dialog.current?.showModal();
    openDialogs.value++;
    return () => {
      openDialogs.value--;
      dialog.current?.close();
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);
  return (
    <dialog
      ref={dialog}
      class={classes(isWide && "wide")}
      aria-labelledby={id}
      onCancel={event => {
        event.preventDefault();
        onClose();
      }}
    >
      <div class="heading">
        <h2 id={id}>{title}</h2>
        <button type="button" id="close" onClick={onClose}>
          Close
        </button>
      </div>
      {children}
      <Messages />
    </dialog>
  );
}

interface ButtonProps {
  id?: string;
  label: string;
  title?: string;
  disabled?: boolean;
  class?: string;
  children: (close: () => void) => ComponentChildren;
}

/** A button that opens the dialog which its child draws. */
export function Opener({ label, children, ...attributes }: ButtonProps) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" {...attributes} onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && children(() => setOpen(false))}
    </>
  );
}

interface NameProps {
  title: string;
  verb: string;
  name: string;
  onName: (name: string) => Promise<boolean>;
  onClose: () => void;
}

/** Asks for a name, and stays open if that is refused. */
export function NameDialog({ title, verb, name, onName, onClose }: NameProps) {
  const input = useRef<HTMLInputElement>(null);
  const [isSent, setSent] = useState(false);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  async function submit(event: Event) {
    event.preventDefault();
    if (isSent) return;
    setSent(true);
    if (await onName(input.current?.value ?? "")) onClose();
    else setSent(false);
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <form class="group" onSubmit={submit}>
        <input ref={input} id="name" type="text" aria-label="Name" defaultValue={name} maxLength={200} autocomplete="off" />
        <button type="submit" class="primary">
          {verb}
        </button>
      </form>
    </Dialog>
  );
}
