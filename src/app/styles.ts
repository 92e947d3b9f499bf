// A later sheet overrides an earlier one.
import 'katex/dist/katex.min.css';
import './themes.css';
import './base.css';
import '../ui/controls.css';
import '../ui/surfaces.css';
import './app.css';
import './printedView.css';

// A dialog sets this on the body, and an inherited property would restyle every element of the page.
CSS.registerProperty?.({ name: '--removed-body-scroll-bar-size', inherits: false });
