/** The italy_yaml task of CMS. */
package movingintervals.harness.format.cms;
