import { mount } from '../../components/mount.tsx';
import { Popup } from './Popup.tsx';
import { activeTab } from './tab.ts';
import './popup.css';

void activeTab().then((tab) => mount(<Popup tab={tab} />, 'name'));
