const COLOURS = ['#9db4d6', '#e3b58a', '#b9bec7', '#d69d9d', '#8fc4cf'];

/** A picture's address. None has the colour of a name's mark. */
export const pictureOf = (index) =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="320" height="180">
      <rect width="320" height="180" fill="${COLOURS[index % COLOURS.length]}"/>
      <circle cx="${70 + ((index * 47) % 180)}" cy="90" r="45" fill="#fff8"/>
    </svg>`,
  )}`;
