import type {SoundEffectName} from 'ngx-audio-graph/effects';
import {PAD_COLORS} from './colors';
import {createBank, createBoard, createPad, effectSound, fileSound} from './create';
import type {Board, Pad} from './schema';

type Color = keyof typeof PAD_COLORS;

/** Where the app serves the CC0 samples that it ships with. */
export const SAMPLES_FOLDER = 'samples/';

function pad(label: string, emoji: string, color: Color, values: Partial<Pad>): Pad {
  return createPad({id: label.toLowerCase().replaceAll(' ', '-'), label, emoji, color: PAD_COLORS[color], ...values});
}

function sampled(label: string, emoji: string, color: Color, samples: string, values: Partial<Pad> = {}): Pad {
  const sounds = samples.split(' ').map((name) => fileSound(`${SAMPLES_FOLDER}${name}.flac`, {name}));
  return pad(label, emoji, color, {sounds, retrigger: 'overlap', ...values});
}

function generated(label: string, emoji: string, color: Color, preset: SoundEffectName): Pad {
  return pad(label, emoji, color, {sounds: [effectSound(preset, {name: label})], retrigger: 'overlap'});
}

/** The board of a first visit. Its ids are fixed, so that two tabs and the server all make the same one. */
export function starterBoard(): Board {
  const drums = [
    sampled('Kick', '🦶', 'coral', 'drum_heavy_kick'),
    sampled('Snare', '🥁', 'orange', 'drum_snare_hard'),
    sampled('Closed hat', '🎩', 'yellow', 'drum_cymbal_closed', {choke: 'Hats'}),
    sampled('Open hat', '👒', 'yellow', 'drum_cymbal_open', {choke: 'Hats'}),
    sampled('Crash', '💥', 'teal', 'drum_splash_hard'),
    sampled('Ride', '🔔', 'teal', 'drum_cymbal_soft'),
    sampled('808', '🔊', 'coral', 'bd_808'),
    sampled('Snap', '👌', 'orange', 'perc_snap perc_snap2'),
    sampled('High tom', '🛢️', 'green', 'drum_tom_hi_hard'),
    sampled('Mid tom', '🛢️', 'green', 'drum_tom_mid_hard'),
    sampled('Low tom', '🛢️', 'green', 'drum_tom_lo_hard'),
    sampled('Cowbell', '🐄', 'blue', 'drum_cowbell'),
    sampled('Boom', '🌋', 'coral', 'bd_boom'),
    sampled('Snare roll', '🌀', 'orange', 'drum_snare_soft', {hold: 'repeat', repeatEvery: 0.08}),
    sampled('Tabla', '✋', 'violet', 'tabla_na tabla_te1 tabla_ghe1', {pick: 'random'}),
    sampled('Wood block', '🌲', 'violet', 'elec_wood'),
    sampled('Bass', '🎸', 'pink', 'bass_hit_c', {retrigger: 'restart'}),
    sampled('Groove', '🕺', 'pink', 'loop_perc2', {loop: true, retrigger: 'stop'}),
  ];
  const effects = [
    sampled('Drum roll', '🥁', 'orange', 'drum_roll', {retrigger: 'stop', fadeOut: 0.2}),
    sampled('Cash register', '💰', 'green', 'perc_till'),
    sampled('Scratch', '💿', 'violet', 'vinyl_scratch'),
    sampled('Backspin', '⏪', 'violet', 'vinyl_backspin'),
    sampled('Swoosh', '💨', 'blue', 'perc_swoosh'),
    sampled('Impact', '☄️', 'coral', 'perc_impact1', {reverb: 0.3}),
    sampled('Choir', '😇', 'yellow', 'ambi_choir'),
    sampled('Crow', '🐦', 'grey', 'misc_crow', {echo: 0.3}),
    sampled('Door', '🚪', 'orange', 'perc_door'),
    sampled('Robot', '🤖', 'teal', 'mehackit_robot7'),
    sampled('Burp', '😳', 'green', 'misc_burp'),
    sampled('Chime', '✨', 'pink', 'elec_chime'),
  ];
  const game = [
    generated('Coin', '🪙', 'yellow', 'coin'),
    generated('Jump', '🦘', 'green', 'jump'),
    generated('Laser', '🔫', 'pink', 'laser'),
    generated('Hit', '👊', 'orange', 'hit'),
    generated('Explosion', '💣', 'coral', 'explosion'),
    generated('Power up', '🍄', 'violet', 'powerUp'),
    generated('Correct', '✅', 'green', 'success'),
    generated('Wrong', '❌', 'coral', 'error'),
    generated('Alarm', '🚨', 'orange', 'alarm'),
    generated('Whoosh', '🚀', 'blue', 'whoosh'),
    generated('Blip', '👾', 'teal', 'blip'),
    generated('Game over', '💀', 'grey', 'gameOver'),
  ];
  return createBoard({
    name: 'My board',
    banks: [
      createBank({id: 'drums', name: 'Drums', pads: drums}),
      createBank({id: 'effects', name: 'Effects', pads: effects}),
      createBank({id: 'game', name: 'Game', pads: game}),
    ],
  });
}
