import type { JSX } from 'preact';
import { useStored } from '../../components/hooks.ts';
import { mount } from '../../components/mount.tsx';
import { readStored } from '../../utils/extension/client.ts';
import { isPaused } from '../../utils/extension/pause.ts';
import { Popup } from './Popup.tsx';
import { type ActiveTab, activeTab } from './tab.ts';
import './popup.css';

function Page({ tab }: { tab: ActiveTab }): JSX.Element | null {
  const [state, reload] = useStored(async () => ({
    stored: await readStored(tab.isPrivate),
    paused: await isPaused(),
  }));
  return state ? <Popup tab={tab} {...state} reload={reload} /> : null;
}

void activeTab().then((tab) => mount(<Page tab={tab} />, 'name'));
