/** Reads a listing, which has a row or more for each patient, and counts it as of any day. */
package dev.basketry.data.listing;
