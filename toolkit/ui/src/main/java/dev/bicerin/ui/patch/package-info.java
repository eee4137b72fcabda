/** Mending GNUstep, below both the theme and the platform. Not exported. */
package dev.bicerin.ui.patch;
