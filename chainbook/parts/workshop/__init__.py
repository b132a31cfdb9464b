"""For the workshop: CAD files, shop drawings, inspection and identification."""
