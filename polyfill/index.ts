// Defines the audio classes that this platform lacks, for the app's own code on a server or in jsdom.
import {standInClasses} from './stand-in-classes';

const globals = globalThis as Record<string, unknown>;
const define = (name: string, value: unknown): void => {
  if (value && !globals[name]) Object.defineProperty(globals, name, {value, writable: true, configurable: true});
};

define('AudioContext', globals['webkitAudioContext']);
define('OfflineAudioContext', globals['webkitOfflineAudioContext']);
for (const [name, type] of Object.entries(standInClasses())) define(name, type);
define('webkitAudioContext', globals['AudioContext']);
