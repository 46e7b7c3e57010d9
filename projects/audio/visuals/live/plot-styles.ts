/** The box of a visual that is one SVG picture. */
export const PLOT_STYLES = `
  :host {
    display: block;
    height: 64px;
  }
  :host([hidden]) {
    display: none;
  }
  svg {
    display: block;
    width: 100%;
    height: 100%;
  }
`;
