import './bonds';
import './orders';
import './register';
