import $ from 'jquery';

// Old plugins look for it on the window as they load.
window.jQuery = $;
