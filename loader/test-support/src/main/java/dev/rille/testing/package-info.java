/** What the tests of every module share, and that needs nothing of Rille. */
package dev.rille.testing;
