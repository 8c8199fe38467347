/** The words of the common licence notices. A line that is made of them says nothing about the code. */
export const LEGAL_WORDS: ReadonlySet<string> = new Set(
  `a above accompanies accompanying action additional advised affero affiliates agree agreed agreement
  agreements all along also alternatively an and any apache appear applicable apply approved are arising
  artistic as asf associated at author authors available ave basis be been binary boost boston both bsd
  bundled business but by c cambridge can caused cc charge choice claim code commons compliance conditions
  confidential connection consequential contract contributor contributors copied copies copy copying
  copyright copyrighted covered creative damage damages data deal dealings derived described details
  direct directory disclaimed disclaimer disclaims distribute distributed distribution do documentation
  domain dual each eclipse edition either endorse entire epl even event except exception exceptions
  exemplary express fee fifth file filecopyrighttext files fitness floor following for form forms found
  foundation franklin free from full furnished further general gnu goods governed governing gpl gplv grant
  granted have held hereby herein holder holders hope however html http https identifier if implied in inc
  incidental included including indirect information interruption is isc it its itself kind language later
  law legal lesser level lgpl liability liable library licence license licensed licenses limitation
  limitations limited list loss ma made mass materials may md medium merchantability merge met mit
  modification modified modify more mozilla mpl must name names negligence neither no noninfringement nor
  not notice obtain obtaining of on one only opensource option or org original other otherwise out
  ownership package part particular patent patents performance perl permission permissions permit
  permitted person persons php place placed please portions possibility prior procurement products profits
  program prohibited project promote proprietary provided public publicly publish published purpose
  received redistribute redistribution redistributions refer regard regarding released repository
  reproduce required reserved respective restriction resulting retain rights root same see sell services
  shall should so software some source spdx special specific specified street strict strictly style
  subject sublicense substantial substitute such suite temple terms than that the their them theory these
  they this those through to top tort tortious tree txt unauthorized under unless unlicense unpublished us
  usa use used useful v version via view warranties warranty was way we whatsoever whether which whom will
  with without work write writing written www you your zlib`.split(/\s+/),
);
