/** Lays a picture out as marks, and renders those as SVG or PNG. It knows no statistics. */
package dev.basketry.report.drawing;
