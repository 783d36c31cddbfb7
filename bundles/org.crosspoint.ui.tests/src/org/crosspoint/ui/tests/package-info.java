/** Tests of the views, forms and live analysis, which run inside the workbench. */
package org.crosspoint.ui.tests;
